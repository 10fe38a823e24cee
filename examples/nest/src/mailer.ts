import { Injectable } from '@nestjs/common';

@Injectable()
export class Mailer {
    async send(to: string, text: string): Promise<void> {
        await fetch(`${process.env.MAIL_URL}/${to}`, { method: 'POST', body: text });
    }
}
