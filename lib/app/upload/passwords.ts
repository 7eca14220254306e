import * as z from 'zod';
import { PdfText } from '../../import/formats/pdf/text.ts';
import type { Unlocker } from '../../import/reading.ts';
import { Summary } from '../../results/summary.ts';
import { readJson } from '../../store/json.ts';
import { keyPart, PREFIX, RESULT_FILES, resultKey, type Upload } from '../../store/keys.ts';
import type { Store } from '../../store/store.ts';

/** Gives the passwords to try on a locked PDF. */
export type Passwords = Unlocker['passwords'];

export const PASSWORD_VARIABLE = 'SPENDSORT_PDF_PASSWORD';

/** A variable or secret holds one password on each line, since every bank has its own. */
export const passwordsIn = (text: string | undefined): string[] => text?.split(/\r?\n/).filter(Boolean) ?? [];

const UnlockedFile = z.strictObject({ schema_version: z.literal(1), text: PdfText });

const unlockedKey = (account: string, sha256: string): string => `${PREFIX.unlocked}${keyPart(account)}/${sha256}.json`;

/** Keeps the text of a locked PDF, never its password, so that later runs read it without asking. */
export function storeUnlocker(store: Store, account: string, passwords: Passwords = () => []): Unlocker {
  return {
    passwords,
    recall: async (sha256) => (await readJson(store, unlockedKey(account, sha256), UnlockedFile)).value?.text,
    async keep(sha256, text) {
      await store.put(unlockedKey(account, sha256), JSON.stringify({ schema_version: 1, text }));
    },
  };
}

/** Deletes the text kept for an upload, unless the account has the same file under another name. Needs its summary. */
export async function forgetUnlocked(store: Store, upload: Upload): Promise<void> {
  const hashAt = async (key: string): Promise<string | undefined> =>
    (await readJson(store, key, Summary)).value?.made_from?.upload_sha256;
  const own = resultKey(upload, 'summary');
  const sha256 = await hashAt(own);
  if (!sha256 || !(await store.head(unlockedKey(upload.account, sha256)))) return;
  for await (const { key } of store.list(`${PREFIX.results}${upload.account}/`))
    if (key !== own && key.endsWith(`/${RESULT_FILES.summary}`) && (await hashAt(key)) === sha256) return;
  await store.delete(unlockedKey(upload.account, sha256));
}
