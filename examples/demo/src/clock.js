exports.hour = () => new Date().getHours();
