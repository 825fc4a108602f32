import { conformance, mapPieces } from "@borrowkit/common/testing";
import { forEachRecord, records } from "./csv.ts";
import { forEachLine, forEachRow, lines } from "./index.ts";

conformance("lines", {
  bodies: true,
  iterate: (source, options) => mapPieces(lines(source, options), (line) => `${line}\n`),
});

conformance("forEachLine", {
  bodies: true,
  forEach: (source, visit, options) => forEachLine(source, (line) => visit(`${line}\n`), options),
});

conformance("forEachRow", {
  bodies: true,
  forEach: (source, visit, options) =>
    forEachRow(source, (row) => visit(`${row.at(0)} ${row.at(1)}\n`), options),
});

conformance("records", {
  bodies: true,
  iterate: (source, options) => mapPieces(records(source, options), ([field]) => `${field}\n`),
});

conformance("forEachRecord", {
  bodies: true,
  forEach: (source, visit, options) =>
    forEachRecord(source, (record) => visit(`${record.at(0)}\n`), options),
});
