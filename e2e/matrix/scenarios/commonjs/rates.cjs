const VAT = 20;

function rate() {
    return VAT;
}

function gross(net) {
    return net + (net * rate()) / 100;
}

module.exports = { rate, gross };
