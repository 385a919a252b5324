begin writeln('hello') end
