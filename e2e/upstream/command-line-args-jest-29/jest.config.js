module.exports = require('../command-line-args.config')(__dirname);
