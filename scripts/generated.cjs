const { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { dirname } = require('node:path');

/**
 * Writes generated files and removes any other from `folder`. With `--check` on the command line it changes
 * nothing, and fails if it would have.
 */
function syncFiles(files, folder, command) {
  const present = existsSync(folder) ? readdirSync(folder).map((name) => `${folder}/${name}`) : [];
  const orphans = present.filter((path) => !(path in files));
  const stale = Object.keys(files).filter(
    (path) => !existsSync(path) || readFileSync(path, 'utf8') !== files[path],
  );

  if (process.argv.includes('--check')) {
    for (const path of [...stale, ...orphans]) console.error(`${path} is out of date: run \`${command}\``);
    if (stale.length + orphans.length) process.exit(1);
  } else {
    for (const path of orphans) rmSync(path);
    for (const path of stale) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, files[path]);
    }
  }
  console.log(`${Object.keys(files).length} generated files are up to date (${folder})`);
}

module.exports = { syncFiles };
