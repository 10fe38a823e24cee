/** What the harness asks of this run: see ../hosts.js. */
module.exports = JSON.parse(process.env.MATRIX_SETTINGS);
