import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/**
 * What an entry's declaration file offers: `exported`, the `added` members of other people's types, and what those
 * two `mention` without exporting it. Each is a list of declarations, as text. `values` are the names that must exist
 * at run time.
 */
export function readDeclarations(file, packageFolder) {
    const program = ts.createProgram([file], {
        module: ts.ModuleKind.Node16,
        target: ts.ScriptTarget.ES2022,
        types: [],
    });
    const checker = program.getTypeChecker();
    const isOurs = node => node.getSourceFile().fileName.startsWith(packageFolder.replaceAll('\\', '/'));
    const original = symbol => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
    const statementsOf = symbol => (symbol.declarations ?? []).filter(isOurs).flatMap(topLevelStatement);

    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const exports = checker.getExportsOfModule(module).sort(byName);
    const augmentations = program
        .getSourceFiles()
        .filter(isOurs)
        .flatMap(source => source.statements.filter(isAugmentation));

    const reached = new Set(exports.map(original));
    const mentioned = [];
    const follow = node => {
        const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
        const symbol = found && original(found);
        if (symbol && !reached.has(symbol) && statementsOf(symbol).length > 0) {
            reached.add(symbol);
            mentioned.push(symbol);
            statementsOf(symbol).forEach(follow);
        }
        ts.forEachChild(node, follow);
    };
    [...exports.map(original).flatMap(statementsOf), ...augmentations].forEach(follow);

    const isValue = symbol => original(symbol).flags & ts.SymbolFlags.Value && !isTypeOnly(symbol, checker);
    const exportLines = symbol => {
        const { name } = original(symbol);
        const texts = statementsOf(original(symbol)).map(print);
        if (name === symbol.name && (isValue(symbol) || !(original(symbol).flags & ts.SymbolFlags.Value))) {
            return texts.map(text => `export ${text}`);
        }
        return [...texts, `export ${isValue(symbol) ? '' : 'type '}{ ${name} as ${symbol.name} };`];
    };
    return {
        values: exports.filter(isValue).map(symbol => symbol.name),
        exported: exports.map(symbol => exportLines(symbol).join('\n')),
        added: augmentations.map(print).sort(),
        mentioned: mentioned.sort(byName).map(symbol => statementsOf(symbol).map(print).join('\n')),
    };
}

const byName = (a, b) => a.name.localeCompare(b.name, 'en');

const isAugmentation = node =>
    ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation);

function isTypeOnly(symbol, checker) {
    if (!(symbol.flags & ts.SymbolFlags.Alias)) return false;
    if (symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration)) return true;
    return isTypeOnly(checker.getImmediateAliasedSymbol(symbol), checker);
}

function topLevelStatement(declaration) {
    const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
    return node.parent && ts.isSourceFile(node.parent) && !isAugmentation(node) ? node : [];
}

/** Without the paths of our own files, so that moving a type doesn't change the report. */
function print(node) {
    return printer
        .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
        .replace(/^export /, '')
        .replace(/import\(["']\.[^"']*["']\)\./g, '');
}
