// Reads the server's recording, a page at a time and never faster than this browser can take it.

const POLL_MILLIS = 100;
const RETRY_MILLIS = 1000;
const PATIENCE_MILLIS = 3000;
const FIRST_PATIENCE_MILLIS = 30000;

const sleep = (millis) => new Promise((wake) => setTimeout(wake, millis));

/**
 * Hands `onPage` each page's head and lines, until a replay has ended or else for ever. `onLoss`
 * hears of each failure to get one.
 */
export async function follow(onPage, onLoss) {
  let head = { next: 0, more: true };
  while (head.mode !== 'replay' || head.more) {
    let lines;
    try {
      const signal = AbortSignal.timeout(head.more ? FIRST_PATIENCE_MILLIS : PATIENCE_MILLIS);
      const answer = await fetch(`dashboard/feed?from=${head.next}`, { signal });
      if (!answer.ok) throw new Error(answer.statusText);
      lines = (await answer.text()).split('\n');
      head = JSON.parse(lines.shift());
    } catch {
      head.more = true;
      onLoss();
      await sleep(RETRY_MILLIS);
      continue;
    }
    onPage(head, lines.filter(Boolean));
    if (!head.more) await sleep(POLL_MILLIS);
  }
}

/** Asks the coordinator for a change. Resolves to the cause of a refusal, or to nothing. */
export async function post(path) {
  try {
    const answer = await fetch(`api/${path}`, { method: 'POST', signal: AbortSignal.timeout(12000) });
    return answer.ok ? undefined : (await answer.json()).error;
  } catch {
    return 'The coordinator did not answer.';
  }
}
