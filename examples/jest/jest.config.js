module.exports = {
    preset: 'ts-jest',
    setupFilesAfterEnv: ['mockswap/jest'],
};
