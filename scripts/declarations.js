// Writes the library's types: the declarations of src/index.ts, and of only those files that they import.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './project.js';

const [rootDir, outDir] = [join(ROOT, 'src'), join(ROOT, 'dist/types')];
const entry = join(rootDir, 'index.ts');
const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
// `npm run typecheck` does the checking.
const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, types: [] };
const program = ts.createProgram([entry], { ...options, ...emitting, rootDir, outDir });

rmSync(outDir, { recursive: true, force: true });
const files = new Set([entry]);
for (const file of files) {
  const { diagnostics } = program.emit(program.getSourceFile(file), (path, text) => {
    let written = text;
    for (const { fileName, end } of ts.preProcessFile(text).importedFiles.toReversed()) {
      if (!fileName.startsWith('.')) throw new Error(`The types of ${file} need ${fileName}, which is not shipped.`);
      files.add(join(dirname(file), `${fileName}.ts`));
      // Node's resolution wants an extension.
      written = `${written.slice(0, end + 1)}.js${written.slice(end + 1)}`;
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, written);
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
