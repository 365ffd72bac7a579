// Plain JavaScript, because Node must be able to import the package as it is installed.
/** @type {typeof import('./index.js').defineConfig} */
export const defineConfig = (extensions) => extensions
