import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(licen[cs]e|notice|third[-_]party)/i;
/** The MCP SDK has these packages inlined already, and ships without their licences. */
const MCP_SERVER_NOTICES = new URL('./mcp-server-notices.txt', import.meta.url);

/**
 * The licence text of every package that has a file among `inputs`.
 * @param {string[]} inputs
 * @returns {string}
 */
export function licenceNotices(inputs) {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []));
  const notices = [...folders].map(noticeOf).sort();
  notices.push(readFileSync(MCP_SERVER_NOTICES, 'utf8'));
  return ['These packages are inlined into the files of this folder.', ...notices].join('\n\n');
}

/**
 * @param {string} folder
 * @returns {string}
 */
function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
  if (files.length === 0) throw new Error(`${name} is inlined, but has no licence file to ship with it.`);
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return `===== ${name} ${version} =====\n\n${texts.join('\n\n')}\n`;
}
