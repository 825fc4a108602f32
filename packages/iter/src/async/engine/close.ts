/** Anything that a stage must close when it finishes. */
export interface Closable {
  close(): unknown;
}

/** An error that waits to be thrown. It is boxed because anything can be thrown, `undefined` too. */
export interface Failure {
  readonly error: unknown;
}

/** Closes when there is nobody to tell of a failure, or a graver one to tell of. */
export async function closeQuietly(closable: Closable): Promise<void> {
  try {
    await closable.close();
  } catch {}
}

/** Closes each, last first, even if some throw. The first failure is the one reported. */
export async function closeAll(closables: readonly Closable[]): Promise<void> {
  let failure: Failure | undefined;
  for (const closable of [...closables].reverse()) {
    try {
      const closing = closable.close();
      if (closing) await closing;
    } catch (error) {
      failure ??= { error };
    }
  }
  if (failure) throw failure.error;
}
