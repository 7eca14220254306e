import { PREFIX, RESULT_FILES } from '../store/keys.ts';
import type { Store } from '../store/store.ts';

/** Whether the store's result rows take more than so many bytes. A row takes about 430. */
export async function resultsExceed(store: Store, maxBytes: number): Promise<boolean> {
  let bytes = 0;
  for await (const { key, size } of store.list(PREFIX.results))
    if (key.endsWith(RESULT_FILES.jsonl) && (bytes += size) > maxBytes) return true;
  return false;
}
