import { Base } from './base';

export class Job extends Base {
    run = () => this.save();
}
