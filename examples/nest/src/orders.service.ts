import { Injectable } from '@nestjs/common';
import { Mailer } from './mailer';

@Injectable()
export class OrdersService {
    constructor(private readonly mailer: Mailer) {}

    async confirm(address: string, id: number): Promise<void> {
        await this.mailer.send(address, `Order ${id} is on its way.`);
    }
}
