import { needsReview, PENDING } from '../../categorize/decision.ts';
import type { Model } from '../../categorize/model/create-model.ts';
import { addUsage, NO_USAGE, type Usage } from '../../domain/usage.ts';
import { Summary, SUMMARY_VERSION, type Provenance } from '../../results/summary.ts';
import type { Upload } from '../../store/keys.ts';
import type { Draft } from './draft.ts';
import type { Workspace } from '../workspace.ts';

export interface SummaryFacts {
  upload: Upload;
  model: Model | undefined;
  /** The summary that this one replaces. */
  previous: Summary | undefined;
  /** Sentences about what this run did beside reading the file. */
  notices: string[];
  /** All that this run bought for the upload, in any attempt or on any worker. */
  usage: Usage;
  madeFrom: Provenance;
}

const YEAR_MS = 365 * 86_400_000;

function dateWarnings(dates: Summary['dates'], now: number): string[] {
  if (!dates || Date.parse(dates.last) <= now + YEAR_MS) return [];
  return [`The dates run to ${dates.last}. If the bank uses another calendar, export the file with Gregorian dates.`];
}

export function summarize({ config, services }: Workspace, draft: Draft, facts: SummaryFacts): Summary {
  const { report, refusal, decided, categorization } = draft;
  const { upload, model, previous, usage, madeFrom } = facts;
  const now = new Date(services.clock.now()).toISOString();

  const sources = { correction: 0, rule: 0, history: 0, model: 0, offline: 0, pending: 0 };
  let doubtful = 0;
  const { rowGroups, rowCounts } = categorization.grouping;
  for (const [at, { decision = PENDING }] of decided ? rowGroups.entries() : []) {
    const rows = rowCounts[at] ?? 0;
    sources[decision.source] += rows;
    if (needsReview(decision, config.review_below)) doubtful += rows;
  }

  const sameFile = previous?.made_from?.upload_sha256 === madeFrom.upload_sha256 && previous.status !== 'refused';
  const again = sameFile && previous.made_from?.settings_hash === madeFrom.settings_hash;
  const unfinished = madeFrom.batch
    ? 'Other workers are asking the model, and will finish this result.'
    : decided?.unfinished;
  const dates = decided ? categorization.grouping.dates : null;
  const wantsKey = !model && !(madeFrom.choices.provider ?? config.provider);

  return Summary.parse({
    schema_version: SUMMARY_VERSION,
    status: refusal ? 'refused' : unfinished ? 'incomplete' : 'complete',
    reason: refusal?.message ?? unfinished ?? null,
    refusal: refusal?.code,
    account: upload.account,
    file: upload.file,
    finished_at: now,
    provider: model?.provider ?? 'offline',
    model: model?.id ?? null,
    ...report,
    // Drift is judged against the layout that was current when the file arrived.
    drift: sameFile ? previous.drift : report.drift,
    warnings: [
      ...report.warnings,
      ...facts.notices,
      ...dateWarnings(dates, services.clock.now()),
      ...(wantsKey && services.noKeyNotice ? [services.noKeyNotice] : []),
    ],
    dates,
    sources,
    needs_review: doubtful,
    merchants: decided?.merchants ?? { total: 0, asked: 0, from_pages: 0, from_memory: 0, offline: 0, pending: 0 },
    usage,
    total_usage: addUsage(previous?.total_usage ?? NO_USAGE, usage),
    saved: again
      ? previous.saved
      : { merchants: decided?.merchants.from_memory ?? 0, cost_usd: decided ? decided.savedUsd : '0.00' },
    pages: decided?.pages ?? { hits: 0, misses: {} },
    incomplete_since: unfinished ? (sameFile && previous.incomplete_since) || now : undefined,
    made_from: madeFrom,
  } satisfies Summary);
}
