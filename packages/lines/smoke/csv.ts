import {
  forEachRecord,
  formatCsv,
  parseCsv,
  type ReadError,
  records,
  STOP,
} from "@borrowkit/lines/csv";

/** Uses the built entry point as a consumer would, on every runtime. */
export async function smoke(equal: (actual: unknown, expected: unknown) => void): Promise<void> {
  const saved = new Blob(['Sales\r\nName;Amount\r\n"Berg\r\nAnna";1,5\r\n']);
  const sales: { name: string; amount: string }[] = [];
  for await (const sale of records(saved, { header: ["name", "amount"] })) sales.push(sale);
  equal(sales, [{ name: "Berg\r\nAnna", amount: "1,5" }]);

  const rows: string[][] = [];
  await forEachRecord("a,b\nc,d", (record) => rows.push([...record]) && STOP);
  equal(rows, [["a", "b"]]);

  const error = await forEachRecord('a\n"b', () => {}).catch((why: ReadError) => why);
  equal([error?.code, error?.line], ["UNCLOSED_QUOTE", 2]);

  const text = formatCsv([{ name: "Berg, Anna", sum: "=1" }]);
  equal(parseCsv(`# note\n${text}`, { header: true, comment: "#" }), [
    { name: "Berg, Anna", sum: "'=1" },
  ]);

  const skipped: string[] = [];
  const kept = parseCsv('1,"a\\"b"\n2', {
    names: ["id", "note"],
    escape: "\\",
    onBadRecord: (bad) => skipped.push(bad.text),
  });
  equal([kept, skipped], [[{ id: "1", note: 'a"b' }], ["2"]]);
}
