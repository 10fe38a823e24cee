import { Injectable } from '@nestjs/common';
import { Redis } from 'ioredis';

const redis = new Redis({ path: 'run/redis.sock' });

@Injectable()
export class StockService {
    async has(item: string): Promise<boolean> {
        return Number(await redis.get(`stock:${item}`)) > 0;
    }
}
