// Plain JavaScript, since it must run before the Node that builds the package is installed.
try {
  import.meta.resolve('esbuild');
} catch {
  console.error(`spendsort cannot be built, because its development tools are not installed.
In a checkout, run: npm ci
npm does not install them for \`npm install --global\` from a git URL. Make an archive first:
  npm pack GIT_URL
  npm install --global ./spendsort-*.tgz`);
  process.exitCode = 1;
}
