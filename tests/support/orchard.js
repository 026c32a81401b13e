/** A small made-up dataset, with a chart and an article over it. */

export const csv = "fruit,sold,price\nApples,12,0.5\nPears,7,0.75\nPlums,20,0.25\n";

export const bars = `BarChart {
  caption: "Fruit sold",
  stackedBars: [{ x: r.fruit, bars: [{ y: "Sold", z: r.sold }] } | r <- sales]
}
`;

export const chart = `dataset sales = "sales.csv";\n${bars}`;

export const article = `# Market day

\`\`\`limpid
dataset sales = "sales.csv";
let total = sum [r.sold | r <- sales];
\`\`\`

We sold **\${total}** pieces of fruit, and \${(nth 1 sales).sold} were pears.

\`\`\`limpid
${bars}\`\`\`
`;

export const files = { "sales.csv": csv, "chart.fld": chart, "story.md": article };
