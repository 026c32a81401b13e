/** A link as the first release made it. People hold such links, so never change this. */
export const frozenLink = {
  fragment:
    "v1=eJw9zrENwjAUBNA-U5x-bZBIgzDQhBFS4hQfx4goxpH8AwKCB2AU5mAxFBC0p9O9G0i6U7SONNXcs7gewt4J1jBkef96Tq2cDS1NMKHguDlw7DFAeratqwuOorEdcNGIU8utU9j9squGobLztSGF21iQztdIFRLuiFhNvlaFZAIp2jfeCentQIGP46O_T4qkuTnS-SJVKfs441b2eljPTVSzPCttF5yaZ29mPUYt",
  project: {
    source:
      'dataset sales = "café.csv";\n\nBarChart { stackedBars: [{ x: r.cake, bars: [{ y: "Sold", z: r.sold }] } | r <- sales] }\n',
    files: [
      { name: "café.csv", bytes: new TextEncoder().encode("cake,sold\nÉclair,12\nScone,7\n") },
    ],
  },
};
