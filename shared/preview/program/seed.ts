/** Every run draws the same sample data, so that two versions of a demo can be compared. */
export const SEED = 1;
