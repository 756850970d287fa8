// Lays out one ELK graph for each line of JSON on standard input, and answers with one line.
const ELK = require("elkjs");
const readline = require("readline");

async function serve() {
  const elk = new ELK();
  for await (const line of readline.createInterface({ input: process.stdin })) {
    const answer = await elk.layout(JSON.parse(line)).catch((error) => ({ error: String(error) }));
    console.log(JSON.stringify(answer));
  }
}

serve();
