import dayjs from 'dayjs';
import { v5 } from 'uuid';
import * as uuid from 'uuid';

export const ids = () => [v5('a', v5.URL), uuid.v5('a', uuid.v5.URL)];
export const year = () => dayjs('2001-02-03').format('YYYY');
