// The public API: `window.entu` on the page, and the npm package's exports.
import * as wasm from "entu-web";
import { decodeTable } from "./decode.ts";
import type { Entu, Row } from "./types.ts";

type Point = Record<string, unknown>;

/** The arrangement asked for last. Reading options costs far more than a relation, and callers repeat them. */
let latest: { options: Point; count: number; relation: wasm.Relation } | undefined;

function relationOf(asked: object, given: string): wasm.Relation {
  if (typeof asked !== "object" || asked === null || Array.isArray(asked)) return new wasm.Relation(asked);
  const point = asked as Point;
  if (latest) {
    let count = 0;
    for (const key in point) {
      if (key !== given && key !== "cr") count += key in latest.options && latest.options[key] === point[key] ? 1 : NaN;
    }
    if (count === latest.count) return latest.relation;
  }
  const { [given]: _given, cr: _cr, ...options } = point;
  const relation = new wasm.Relation(options);
  latest?.relation.free();
  latest = { options, count: Object.keys(options).length, relation };
  return relation;
}

function numberOf(point: object, key: string): number {
  const value = (point as Point)[key];
  return typeof value === "number" ? value : wasm.numberOf({ [key]: value }, key);
}

function textOf(table: unknown): string {
  if (typeof table === "string") return table;
  if (ArrayBuffer.isView(table)) return decodeTable(new Uint8Array(table.buffer, table.byteOffset, table.byteLength));
  // Not instanceof: a buffer may come from another frame.
  if (Object.prototype.toString.call(table) !== "[object ArrayBuffer]") throw wasm.notATable();
  return decodeTable(new Uint8Array(table as ArrayBuffer));
}

export const entu: Entu = {
  solve: (problem) => wasm.solve(problem),
  effectiveness: (point) => relationOf(point, "ntu").effectiveness(numberOf(point, "ntu"), numberOf(point, "cr")),
  ntu: (point) => relationOf(point, "effectiveness").ntu(numberOf(point, "effectiveness"), numberOf(point, "cr")),
  solveTable(problem, table) {
    const rows: Row[] = [];
    return { rows, warnings: wasm.solveTable(problem, textOf(table), rows) };
  },
};
