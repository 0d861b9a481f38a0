// The constants of CFSocket.h, and those of <sys/socket.h> that CFSocketCreate takes.
export const kCFSocketSuccess = 0;
export const kCFSocketError = -1;
export const kCFSocketTimeout = -2;

export const kCFSocketNoCallBack = 0;
export const kCFSocketReadCallBack = 1;
export const kCFSocketAcceptCallBack = 2;
export const kCFSocketDataCallBack = 3;
export const kCFSocketConnectCallBack = 4;
export const kCFSocketWriteCallBack = 8;

export const kCFSocketAutomaticallyReenableReadCallBack = 1;
export const kCFSocketAutomaticallyReenableAcceptCallBack = 2;
export const kCFSocketAutomaticallyReenableDataCallBack = 3;
export const kCFSocketAutomaticallyReenableWriteCallBack = 8;
export const kCFSocketCloseOnInvalidate = 128;

export const PF_UNIX = 1;
export const PF_INET = 2;
export const PF_INET6 = 30;
export const SOCK_STREAM = 1;
export const IPPROTO_TCP = 6;

export { PF_INET as AF_INET, PF_INET6 as AF_INET6, PF_UNIX as AF_UNIX, PF_UNIX as PF_LOCAL };
