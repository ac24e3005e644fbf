export const fileMessages = {};
