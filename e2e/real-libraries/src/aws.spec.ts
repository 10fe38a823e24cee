import { GetObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { m, Mock, verifyInOrder, verifyThat, when } from 'mockswap';
import { expect, it } from 'vitest';

const get = (Key: string) => new GetObjectCommand({ Bucket: 'b', Key });

it("stubs and verifies the AWS SDK's generic send", async () => {
    const [s3, third] = [Mock.of(S3Client), get('c')];
    when(s3.mock.send).isCalledWith(m.instanceOf(GetObjectCommand)).thenResolve({ ETag: 'any', $metadata: {} });
    when(s3.mock.send).isCalledWith(m.instanceOf(PutObjectCommand), m.rest()).thenReject(new Error('denied'));
    when(s3.mock.send)
        .isCalledWith(
            m.and<GetObjectCommand>(
                m.instanceOf(GetObjectCommand),
                m.objectContaining({ input: { Bucket: 'b', Key: 'a' } }),
            ),
        )
        .thenResolve(m.partial({ ETag: 'a' }));
    when(s3.mock.send).isCalledWith(third).thenResolve({ ETag: 'c', $metadata: {} });

    expect((await s3.mock.send(get('a'))).ETag).toBe('a');
    expect((await s3.mock.send(get('b'))).ETag).toBe('any');
    expect((await s3.mock.send(third)).ETag).toBe('c');

    verifyThat(s3.mock.send).wasCalledTimesWith(3, m.instanceOf(GetObjectCommand));
    expect(s3.mock.send).wasNotCalledWith(m.instanceOf(PutObjectCommand));
    verifyInOrder(verifyInOrder.step(s3.mock.send, m.instanceOf(GetObjectCommand)));
    verifyThat(s3.mock.send).wasLastCalledWith(third);
});

export function wrongUses(send: S3Client['send']) {
    // @ts-expect-error: no command
    when(send).isCalledWith(m.instanceOf(Date));
    // @ts-expect-error: no command
    verifyThat(send).wasCalledWith('GetObject');
    // @ts-expect-error: no output
    when(send).isCalledWith(get('a')).thenResolve(7);
}
