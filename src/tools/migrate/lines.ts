// A line ends in LF, in CRLF, or in CR alone.

export const LINE_END = /\r\n|\r|\n/;

export const linesOf = (text: string): string[] => text.split(LINE_END);

/** The lines, each with its end. */
export const wholeLinesOf = (text: string): string[] => text.split(/(?<=\n|\r(?!\n))/);

export const newlineOf = (text: string): string => LINE_END.exec(text)?.[0] ?? "\n";
