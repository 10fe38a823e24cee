exports.rate = () => 20;
exports.describe = () => `${exports.rate()}%`;
