import { join } from 'node:path';
import { findConfig, type MockswapConfig } from '../transform/config';
import { Project } from '../transform/project';

/** A project whose config may be edited while its host runs, as in watch mode. */
export class WatchedProject {
    private read = '';
    /** As the config stood at the last `refresh`. */
    current!: Project;

    constructor(
        private readonly start: string,
        private readonly options: MockswapConfig = {},
        private readonly isDirect = false,
        private readonly hasComponents = false,
    ) {
        this.refresh();
    }

    /** The file for the host to watch. */
    get manifest(): string {
        return join(this.current.selection.config.root, 'package.json');
    }

    /** Reads the config again. Throws where it is wrong. */
    refresh(): Project {
        const config = findConfig(this.start, this.options);
        const read = JSON.stringify(config);
        if (read !== this.read)
            [this.current, this.read] = [new Project(config, this.isDirect, this.hasComponents), read];
        return this.current;
    }
}
