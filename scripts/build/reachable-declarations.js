// Bundlers of declarations need the JavaScript compiler API that TypeScript 7 dropped. The compiler's own output
// is regular enough to trim without a parser: every top-level statement starts in the first column.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const STATEMENT = /^(?:\/\*[\s\S]*?\*\/\s*)*\w.*\n(?:[\s})\]>].*\n)*/gm;
const COMMENT = /\/\*[\s\S]*?\*\/\s*/g;
const DECLARATION =
  /^(?:export )?(?:declare )?(?:abstract )?(?:function|class|const|interface|type) ([\w$]+)/;
const NAME_LIST = /^(?<opening>(?:import|export)(?: type)?) \{(?<list>[^}]*)\} from ['"](?<from>.*)['"];/;
const INLINE_IMPORT = /import\(['"](\.[^'"]*)['"]\)\.([\w$]+)/g;
const WHOLE_IMPORT = /^(?:import|(?:import|export) (?:type )?\*.* from) ['"](\.[^'"]*)['"]/;
const EVERYTHING = '*';

/** @typedef {{ text: string, code: string }} Statement */
/** @typedef {{ statements: Statement[], needed: Set<string> }} Module */

/**
 * The declarations that the entries' exports refer to, and no others.
 * @param {string[]} entries Paths ending in `.ts`, beside which the compiler has put a `.d.ts`.
 * @returns {Map<string, string>} The trimmed text of each module that is reached.
 */
export function reachableDeclarations(entries) {
  /** @type {Map<string, Module>} */
  const modules = new Map();

  /** @type {(path: string, name: string) => void} */
  function need(path, name) {
    const module = modules.get(path) ?? readModule(path);
    modules.set(path, module);
    if (module.needed.has(name)) return;
    module.needed.add(name);
    /** @type {(from: string, name: string) => void} */
    const follow = (from, imported) => {
      if (from.startsWith('.')) need(join(dirname(path), from), imported);
    };

    for (const { code } of module.statements) {
      const { list, from } = NAME_LIST.exec(code)?.groups ?? {};
      if (list !== undefined && from) {
        for (const item of neededItems(list, module.needed)) follow(from, namesOf(item)[0] ?? '');
      } else if (isNeeded(code, module.needed)) {
        follow(WHOLE_IMPORT.exec(code)?.[1] ?? '', EVERYTHING);
        for (const [, file = '', imported = ''] of code.matchAll(INLINE_IMPORT)) follow(file, imported);
        for (const [word] of code.matchAll(/[\w$]+/g)) need(path, word);
      }
    }
  }

  for (const entry of entries) need(entry, EVERYTHING);
  return new Map([...modules].map(([path, module]) => [path, print(module)]));
}

/** @type {(path: string) => Module} */
function readModule(path) {
  const texts = readFileSync(path.replace(/\.ts$/, '.d.ts'), 'utf8').match(STATEMENT) ?? [];
  return { statements: texts.map((text) => ({ text, code: text.replace(COMMENT, '') })), needed: new Set() };
}

/**
 * A statement that declares no name, such as a module augmentation, always stays.
 * @type {(code: string, needed: Set<string>) => boolean}
 */
function isNeeded(code, needed) {
  const name = DECLARATION.exec(code)?.[1];
  return name === undefined || needed.has(EVERYTHING) || needed.has(name);
}

/** @type {(list: string, needed: Set<string>) => string[]} */
function neededItems(list, needed) {
  const items = list.split(',').map((item) => item.trim());
  return items.filter((item) => item && (needed.has(EVERYTHING) || needed.has(namesOf(item).at(-1) ?? '')));
}

/**
 * `type A as B` gives `['A', 'B']`.
 * @type {(item: string) => string[]}
 */
function namesOf(item) {
  return item.replace(/^type /, '').split(' as ');
}

/** @type {(module: Module) => string} */
function print({ statements, needed }) {
  const kept = statements.map(({ text, code }) => {
    const { opening, list, from } = NAME_LIST.exec(code)?.groups ?? {};
    if (list === undefined) return isNeeded(code, needed) ? text : '';
    const items = neededItems(list, needed);
    return items.length > 0 ? `${opening} { ${items.join(', ')} } from '${from}';\n` : '';
  });
  return kept.join('');
}
