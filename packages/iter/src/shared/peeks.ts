/**
 * How many peeks throw a source's failure. Later ones report the end, so that a loop which catches
 * the failure and peeks again comes to an end. The first read that reaches it throws regardless.
 */
export const MAX_FAILED_PEEKS = 2;
