// Draws measured times as a bar chart. It has a background of its own, so it reads on light and dark pages.

const [WIDTH, LABELS, PANEL, BAR, ROW, TOP] = [760, 165, 295, 235, 24, 64];
const COLOURS = { ours: "#0969da", other: "#8c959f", text: "#1f2328", note: "#57606a" };

const text = (x, y, words, attributes = "") =>
  `<text x="${x}" y="${y}"${attributes && ` ${attributes}`}>${words}</text>`;

/**
 * `rows` are the contenders, each `{ label, isOurs }`. Each panel has a `title`, and the
 * `microseconds` of the rows in their order. `note` says where they were measured.
 */
export function chart(title, rows, panels, note) {
  const height = TOP + rows.length * ROW + 36;
  const labels = rows.map(({ label, isOurs }, i) =>
    text(
      LABELS - 10,
      TOP + i * ROW + 16,
      label,
      `text-anchor="end"${isOurs ? ' font-weight="bold"' : ""}`,
    ),
  );
  const bars = panels.flatMap(({ title, microseconds }, panel) => {
    const x = LABELS + panel * PANEL;
    const scale = BAR / Math.max(...microseconds);
    return [
      text(x, TOP - 8, title, 'font-weight="bold"'),
      ...microseconds.flatMap((time, i) => {
        const [y, width] = [TOP + i * ROW, Math.max(1, Math.round(time * scale))];
        const fill = rows[i].isOurs ? COLOURS.ours : COLOURS.other;
        return [
          `<rect x="${x}" y="${y + 4}" width="${width}" height="16" fill="${fill}"/>`,
          text(x + width + 6, y + 16, Number(time.toPrecision(3))),
        ];
      }),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" role="img" font-family="system-ui, Helvetica, Arial, sans-serif" font-size="13" fill="${COLOURS.text}">`,
    `<title>${title}</title>`,
    `<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8" fill="#ffffff" stroke="${COLOURS.other}"/>`,
    text(16, 28, title, 'font-size="15" font-weight="bold"'),
    ...labels,
    ...bars,
    text(16, height - 12, note, `font-size="12" fill="${COLOURS.note}"`),
    "</svg>\n",
  ].join("\n");
}
