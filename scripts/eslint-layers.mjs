import { existsSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';

const isFolder = (path) => existsSync(path) && statSync(path).isDirectory();
const isWithin = (path, folder) => folder === '.' || path === folder || path.startsWith(`${folder}/`);

/**
 * The listed folder that a folder under the root belongs to. One with listed folders inside it stands only for its own
 * files, so a new folder beside those has no place until it is listed too.
 */
function layerOf(folder, order) {
  const isLeaf = (layer) => !order.some((other) => other !== layer && isWithin(other, layer));
  return order.find((layer) => layer === folder || (isLeaf(layer) && isWithin(folder, layer)));
}

const rule = {
  meta: {
    type: 'problem',
    schema: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }],
    messages: {
      upwards: '{{own}}/ may not import {{other}}/, which comes after it in the order of folders.',
      unlisted: 'Put this file in a folder that has a place in the order of folders in eslint.config.mjs.',
    },
  },
  create(context) {
    const [root, order] = context.options;
    const underRoot = (path) => relative(resolve(context.cwd, root), path).split(sep).join('/') || '.';
    const here = dirname(context.filename);
    const own = layerOf(underRoot(here), order);
    if (own === undefined) return { Program: (node) => context.report({ node, messageId: 'unlisted' }) };

    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const target = resolve(here, source.value);
      const other = layerOf(
        underRoot(isFolder(target) && !existsSync(`${target}.ts`) ? target : dirname(target)),
        order,
      );
      if (order.indexOf(other) > order.indexOf(own)) {
        context.report({ node: source, messageId: 'upwards', data: { own, other } });
      }
    }
    return {
      'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType': check,
    };
  },
};

const plugin = { rules: { order: rule } };

/**
 * The ESLint config that lets each folder under `root` import only itself and those before it in `order`, types
 * included. `'.'` gives the root's own files a place; without it the root may have none.
 */
export function layers(root, order) {
  return { files: [`${root}/**`], plugins: { layers: plugin }, rules: { 'layers/order': ['error', root, order] } };
}
