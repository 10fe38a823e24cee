module.exports = function slug(text) {
    throw new Error(`No slug for ${text}`);
};
