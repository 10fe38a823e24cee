export const callWith = (Object, run) => run(Object);
