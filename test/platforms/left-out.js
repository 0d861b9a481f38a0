const LEFT_OUT = [];
export function reasonToLeaveOut(platform, file, name) {}
