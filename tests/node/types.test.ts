/** The package's types, against those of every release and in a project that has no DOM. */
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { test } from "node:test";
import ts from "typescript";

const SAMPLES = "tests/samples/releases";
const OPTIONS = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
};

/** One line for each exported name, and for each key, choice and primitive type within it. */
function offeredBy(file) {
  const program = ts.createProgram([file], { ...OPTIONS, types: [] });
  const checker = program.getTypeChecker();
  const offered = new Set();
  const isOurs = (symbol) =>
    symbol?.declarations?.some((each) => !program.isSourceFileDefaultLibrary(each.getSourceFile()));
  const isHidden = (symbol) =>
    symbol.declarations?.some(
      (each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Private,
    );

  function describe(type, path, depth) {
    offered.add(path);
    if (type.isUnionOrIntersection())
      return type.types.forEach((part) => describe(part, path, depth));
    if (type.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)) return;
    if (!(type.flags & ts.TypeFlags.Object))
      return void offered.add(`${path}: ${checker.typeToString(type)}`);
    if (depth === 0) return;
    if (checker.isArrayType(type) || checker.isTupleType(type) || type.symbol?.name === "Promise")
      return checker.getTypeArguments(type).forEach((item) => describe(item, `${path}[]`, depth));
    for (const call of type.getCallSignatures()) {
      describe(call.getReturnType(), `${path}()`, depth - 1);
      call.parameters.forEach((each, at) =>
        describe(checker.getTypeOfSymbol(each), `${path}(${at})`, depth - 1),
      );
    }
    for (const key of type.getProperties().filter((each) => isOurs(each) && !isHidden(each)))
      describe(checker.getTypeOfSymbol(key), `${path}.${key.name}`, depth - 1);
  }

  function describeModule(module, prefix) {
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol =
        exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const path = prefix + exported.name;
      if (symbol.flags & ts.SymbolFlags.Module) describeModule(symbol, `${path}.`);
      else if (symbol.flags & ts.SymbolFlags.Type)
        describe(checker.getDeclaredTypeOfSymbol(symbol), path, 2);
      else describe(checker.getTypeOfSymbol(symbol), path, 2);
    }
  }
  describeModule(checker.getSymbolAtLocation(program.getSourceFile(file)), "");
  return offered;
}

for (const name of ["api.d.ts", "bcm-lab.d.ts", "figure.d.ts"]) {
  test(`${name} has every type, key and choice that a release had`, () => {
    const today = offeredBy(`dist/${name}`);
    const sampled = (release) => existsSync(`${SAMPLES}/${release}/${name}`);
    for (const release of readdirSync(SAMPLES).filter(sampled)) {
      const then = [...offeredBy(`${SAMPLES}/${release}/${name}`)];
      assert.ok(then.length > 10);
      assert.deepEqual(
        then.filter((entry) => !today.has(entry)),
        [],
        release,
      );
    }
  });

  test(`${name} compiles without the DOM`, () => {
    const program = ts.createProgram([`dist/${name}`], {
      ...OPTIONS,
      lib: ["lib.es2022.d.ts"],
      types: ["node"],
    });
    const faults = program.getSemanticDiagnostics(program.getSourceFile(`dist/${name}`));
    assert.deepEqual(
      faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
      [],
    );
  });
}
