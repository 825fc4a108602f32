import type { Line, Message } from "./messages.ts";

/** How long a program may run. */
export const limitSeconds = 5;

/** Where a run reports. */
export interface Listener {
  print(line: Line): void;
  /** Called once, when the program's last statement has run or the program was stopped. */
  end(): void;
}

/** Runs `source` in a worker of its own, and returns a function that stops it. */
export function start(source: string, { print, end }: Listener): () => void {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  let timer: number | undefined;
  let ended = false;

  function stop(): void {
    clearTimeout(timer);
    worker.onmessage = null;
    worker.terminate();
  }

  function giveUp(text: string): void {
    stop();
    if (ended) return;
    print({ kind: "error", text });
    end();
  }

  worker.onmessage = ({ data }: MessageEvent<Message>): void => {
    if (data.kind === "started") {
      // Only now, so that a slow download does not count. The program's timers get this long too.
      const reason = `Stopped: the program ran for more than ${limitSeconds} seconds.`;
      timer ??= window.setTimeout(giveUp, limitSeconds * 1000, reason);
    } else if (data.kind === "ended") {
      ended = true;
      end();
    } else print(data);
  };
  worker.onerror = (): void => giveUp("The playground could not load its worker.");
  worker.postMessage(source);
  return stop;
}
