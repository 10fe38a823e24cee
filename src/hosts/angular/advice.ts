export const USE_OUR_BUILDER =
    'Change the builder of the test target in angular.json:\n  "builder": "mockswap/angular:unit-test"';
