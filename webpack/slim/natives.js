/** Webpack's `externals` for what @stdlib would probe for, or work out itself, and every engine has. */
const NATIVES = {
  "@stdlib/array-float64": "Float64Array",
  "@stdlib/array-uint8": "Uint8Array",
  "@stdlib/array-uint16": "Uint16Array",
  "@stdlib/array-uint32": "Uint32Array",
  "@stdlib/math-base-special-exp": "Math.exp",
  "@stdlib/math-base-special-ln": "Math.log",
  "@stdlib/math-base-special-sqrt": "Math.sqrt",
};

module.exports = { NATIVES };
