const ROW = 26;
const LEFT = 190;
const WIDTH = 440;

/** A bar for each `[name, ratio]`, longest first, as SVG. */
export function drawChart(title, bars) {
  const sorted = bars.toSorted(([, a], [, b]) => b - a);
  const scale = WIDTH / sorted[0][1];
  const height = 50 + sorted.length * ROW;

  const rows = sorted.map(([name, ratio], index) => {
    const y = 42 + index * ROW;
    const width = Math.round(ratio * scale);
    return `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end">${name}</text>
<rect x="${LEFT}" y="${y}" width="${width}" height="19" fill="${name.startsWith("callapi") ? "#2563eb" : "#9ca3af"}"/>
<text x="${LEFT + width + 6}" y="${y + 14}">${ratio.toFixed(2)}×</text>`;
  });

  return `<svg xmlns="http://www.w3.org/2000/svg" width="700" height="${height}" font-family="sans-serif" font-size="13" fill="#111827">
<title>${title}</title>
<rect width="700" height="${height}" fill="#fff"/>
<text x="16" y="24" font-weight="bold">${title}</text>
${rows.join("\n")}
</svg>
`;
}
