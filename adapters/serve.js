import { createInterface } from 'node:readline';

/** Answers each line {"markdown": ...} of standard input with one line, {"output": ...} or {"error": ...}. */
export async function serve(toHtml) {
  for await (const line of createInterface({ input: process.stdin })) {
    let answer;
    try {
      answer = { output: toHtml(JSON.parse(line).markdown) };
    } catch (error) {
      answer = { error: String(error) };
    }
    process.stdout.write(JSON.stringify(answer) + '\n');
  }
}
