import { resultsExceed } from '../lib/results/size.ts';
import type { Store } from '../lib/store/store.ts';

const LARGE_FILE_BYTES = 1 << 19;
/** About 450,000 rows. A smaller ledger takes less memory untuned than a million rows do tuned, and is quicker so. */
const LARGE_RESULTS_BYTES = 200e6;

/**
 * On a machine with plenty of memory, V8 lets garbage grow to four times what is live, and puts every row straight in
 * the old generation once a few have been kept. Changing a flag costs start-up time, so only large files do it.
 */
export async function tuneHeapFor(bytes: number): Promise<void> {
  if (bytes < LARGE_FILE_BYTES) return;
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--heap-growing-percent=60');
  setFlagsFromString('--no-allocation-site-pretenuring');
}

/**
 * Nearly all of a ledger stays live, so the room that V8 leaves for garbage is most of what can be saved. For a very
 * large one the young generation stays small, and the old one is collected early and in one pause, since what dies
 * during a gradual collection stays until the next.
 */
export async function tuneHeapForLedger(store: Store): Promise<void> {
  if (!(await resultsExceed(store, LARGE_RESULTS_BYTES))) return;
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=3');
  setFlagsFromString('--no-incremental-marking');
}
