export const CONSTANT = 'real';

export const exported = () => 'real';

export const passedOn = () => 'real';

function hidden() {
    return 'real';
}

export const callHidden = () => hidden();

export function callSite(service) {
    return service.fetch();
}

export class Service {
    name() {
        return 'real';
    }
}
