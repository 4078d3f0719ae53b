/** The core's default limits for one construction; memory is in bytes. */
export const defaultLimits = { maxStates: 500_000, maxMemory: 2 ** 30 };
