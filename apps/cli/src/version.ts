/** The build puts in the package's version. */
declare const AGCODES_VERSION: string;

export const VERSION: string = AGCODES_VERSION;
