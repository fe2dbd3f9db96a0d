export const liveCalls = {};

export interface LiveEvents {}
