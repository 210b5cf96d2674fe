/** The package's version. A test keeps it the same as that in package.json. */
export const VERSION = "0.6.0";
